version: 1
processors:
  board:
    background:
      weather: {rate: 20/s, demand: exp(10ms)}
placement:
  Store: board
