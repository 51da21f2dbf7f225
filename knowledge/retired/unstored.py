"""What the runs of edition 2 were made with, though its rule base does not hold it. It never changes."""

CUTOFF_STEPS = {"cutoff_porosity": 2.0, "cutoff_clay": 10.0, "cutoff_saturation": 10.0, "cutoff_thickness": 1.0}
OVERRULE_IMPLIES = {
    "fluid": {"water": {"pay_high": "no"}},
    "reservoir": {"no": {"pay_high": "no"}},
    "pay": {"yes": {"pay_low": "yes", "pay_high": "yes"}, "no": {"pay_low": "no", "pay_high": "no"}},
}
