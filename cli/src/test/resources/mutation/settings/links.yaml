processors: {front: {cores: 4}, back: , archive: }
placement: {Pool: front, Store: back, Counter: archive}
links:
  bus:
    between: [front, back]
    period: 6ms
    service: 1ms
    overhead: 500us
    capacity: 4
    other_traffic: 50/s
  lan:
    between: [back, archive]
    delay: 200us
    batch: 2
    timeout: 3ms
    service: 100us
    capacity: 3
    blocking: true
    retry: 2ms
