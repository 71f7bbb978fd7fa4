processors:
  peripheral: {cores: 4}
  central:
placement:
  Cards: peripheral
  Router: central
  Accounts: central
links:
  bus:
    between: [peripheral, central]
    period: 6ms
    service: 1ms
    overhead: 500us
    capacity: 10
    other_traffic: 450/s
