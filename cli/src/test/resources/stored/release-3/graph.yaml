version: 1
machine:
  cores: 4
  stations: {disk: {servers: 1, scheduling: fifo}}
  classes: {reader: [{disk: exp(2s)}]}
program:
  - {time: exp(1s), copies: 4}
  - {loop: exp(1s), again: 0.5}
  - choice: [{probability: 0.25, time: exp(4s)}, {time: exp(8s)}]
  - graph:
      read: {class: reader, next: [sum]}
      sum: {time: exp(1s)}
