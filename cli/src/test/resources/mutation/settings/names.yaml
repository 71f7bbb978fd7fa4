version: 1
times:
  Store.Get: exp(2ms)
  Client/delay: uniform(20ms, 40ms)
  Server.Get/Look_Up: gamma(1ms, 0.5)
  main.adb:22: 30us
probabilities:
  Client/if Cache_Miss: 5%
counts:
  Client/for I#1: 3
constants:
  Clients: 4
budgets:
  Store.Get: {mean: 20ms, p99: 100ms}
  Counter.Add: p95 1ms
runtime:
  rendezvous: 5us
  protected_call: 100ns
