# Deployment of the shop
---
name:   'shop'      # shown in the console
replicas: 0x3

# Where it listens
ports: [80,  443]   # public
limits: { cpu: "1",memory: 1.50 }
debug:

# Steps run in order

steps:
# Fetches the code
- name: fetch
  depth: 1 # shallow
# Builds it
- name: "build"
  run: |  # a script
      make
      make test
  # retries: 2
-   name: ship
    notes: >-
      A long text that is
      folded by hand.

env:
    # The zone
    TZ: Europe/Zürich
    EMPTY: []   # none yet
    NESTED:
        - - 1 # one
          - ~
        - [
            a, # first
            # about b
            b,
          ]
# The end
