# A control graph on a machine with static allocation and distributed synchronization: each task has
# its processor, and its operands are matched in one of two memories.
version: 1
machine:
  stations: {front: 1, back: 2, memory_a: 1, memory_b: 1}
  modules:
    a: {memory_a: exp(1ms)}
    b: {memory_b: exp(1ms)}
program:
  graph:
    read:                    # goes on to the next block while this one is worked on
      time: exp(10ms)
      on: front
      start: true
      module: a
      next: [{to: read, probability: 0.5}, {one: [{to: decode, probability: 0.8}, repair]}]
    repair: {time: exp(20ms), on: back, module: b}
    decode: {time: exp(8ms), on: back, module: b}
    store: {time: exp(4ms), on: front, module: a, after: {any: [decode, repair]}}
