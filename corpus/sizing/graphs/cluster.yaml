# Four computer modules on a bus, as in section VI of Kapelnikov, Muntz and Ercegovac 1987, with the
# times of their Table 6.1. Module 0 matches operands, and hands each task to one of the other three
# at random: dynamic allocation with centralized synchronization.
#
# The program has the shape that their section 6.1 describes. Its probabilities and the arcs of the
# inner graph are made up, so the result is not their 33.64 s.
version: 1
machine:
  stations:
    bus: &queue {scheduling: fifo}
    switch0: *queue
    store0: *queue
    cpu0: *queue
    switch1: *queue
    store1: *queue
    cpu1: *queue
    switch2: *queue
    store2: *queue
    cpu2: *queue
    switch3: *queue
    store3: *queue
    cpu3: *queue
  classes:
    job:
      - switch0: exp(0.1s)
      - store0: exp(0.5s)   # fetch the operand sets
      - switch0: exp(0.1s)
      - cpu0: exp(0.2s)     # match
      - switch0: exp(0.1s)
      - bus: exp(0.2s)      # the task goes out
      - one:                # fetch its data, and run it
          - [switch1: exp(0.1s), store1: exp(0.5s), switch1: exp(0.1s), cpu1: exp(2s), switch1: exp(0.1s)]
          - [switch2: exp(0.1s), store2: exp(0.5s), switch2: exp(0.1s), cpu2: exp(2s), switch2: exp(0.1s)]
          - [switch3: exp(0.1s), store3: exp(0.5s), switch3: exp(0.1s), cpu3: exp(2s), switch3: exp(0.1s)]
      - bus: exp(0.2s)      # the result comes back
program:
  - class: job
  - again: 0.2
    loop:
      - class: job
      - choice:
          - {probability: 0.3, loop: {class: job}, rounds: 2}
          - {probability: 0.3, loop: {class: job}, rounds: 3}
          - probability: 0.4
            sequence:
              - class: job
              - graph:
                  a: {class: job}
                  b: {class: job}
                  c: {class: job, after: a}
                  d: {class: job, after: [a, b]}
              - class: job
      - class: job
  - class: job
