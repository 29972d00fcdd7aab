name: diffusion
_target_: null
