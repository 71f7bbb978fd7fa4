version: 1
times:
  Porter/delay: uniform(5ms, 15ms)
probabilities:
  Porter/if Damaged: 10%
counts:
  Porter/for Parcel: 2
instances:
  Porters: 4
constants:
  Slots: 4
budgets:
  Shelf.Take: {mean: 200ms, p99: 1s}
load:
  Clerk.Audit: {clients: 2, think: exp(100ms)}
  Shelf.Level: 20/s
processors:
  board: {cores: 2, speed: 1.5, scheduling: preemptive}
  host: {cores: 4}
placement:
  Clerk: board
  others: host
priorities:
  Inspector: 30
runtime:
  rendezvous: 50us
  protected_call: 10us
