SHEAR_SIGN = "Count a shear force as positive if the forces to the left of its section have an upward resultant."
