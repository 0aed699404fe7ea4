spec_version: "0.2.1"
