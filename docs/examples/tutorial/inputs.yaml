# A loaded beam, in SI units.
length: {distribution: uniform, low: 4.5, high: 5.5}
height: {distribution: normal, mean: 0.3, std: 1e-2}
modulus: {distribution: lognormal, mean: 3e10, std: 4.5e9}
load: {distribution: gumbel, mean: 1e4, std: 2e3}
