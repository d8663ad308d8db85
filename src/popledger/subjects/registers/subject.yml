title: Registers
position: 75
