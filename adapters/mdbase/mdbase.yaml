# The configuration of a case that brings none.
spec_version: "0.2.1"
