version: 1
processors:
  board:
    background:
      radio: {rate: 100/s, demand: exp(1ms), priority: 99}
      reports: {clients: 2, think: exp(200ms), demand: exp(5ms)}
  host: {cores: 4}
  desk: {cores: 2}
placement: {Clerk: board, Inspector: desk, Shelf: host, others: host}
links:
  bus: {between: [host, board], period: 1ms, service: 100us, overhead: 50us, capacity: 10, other_traffic: 200/s}
  lan: {between: [desk, host], delay: 200us}
