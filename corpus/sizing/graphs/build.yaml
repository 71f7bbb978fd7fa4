# A nightly build: compile, then test beside packaging. One night in five, tests are run again.
version: 1
machine:
  cores: 4
program:
  - time: 20s                              # configure
  - {time: exp(30s), copies: 12}           # compile
  - parallel:
      - loop: {time: exp(45s), copies: 3}  # test
        again: 0.2
      - choice:                            # package
          - {probability: 0.9, time: exp(15s)}
          - {probability: 0.1, sequence: [exp(15s), exp(60s)]}
