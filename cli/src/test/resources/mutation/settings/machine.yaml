times:
  Store.Get: exp(2ms)
instances:
  Pool: 2
load:
  Counter.Add: 200/s
  Store.Put: {clients: 4, think: exp(30ms)}
processors:
  board:
    cores: 2
    speed: 1.5
    scheduling: preemptive
    background:
      weather: {rate: 20/s, demand: exp(5ms), priority: 3}
      users: {clients: 2, think: exp(50ms), demand: 1ms}
  host: {cores: 1, scheduling: transputer, slice: 1ms}
  spare: {scheduling: sharing}
placement:
  Store: board
  others: host
priorities:
  Pool: 40
  Counter: 50
