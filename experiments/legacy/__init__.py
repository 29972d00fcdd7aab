"""The rules of the formats that earlier releases wrote."""
