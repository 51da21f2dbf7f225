"""The errors of the near-surface and carbon/oxygen methods on modelled wells, over many draws of noise."""

import numpy as np

import paletka
from paletka.cases import modelling_carbon_oxygen as cased
from paletka.cases import modelling_near_surface as ground

DRAWS = range(100, 140)


def report(name: str, errors: list[float], bound: float, unit: str) -> None:
    size = np.abs(errors)
    rms, within = np.sqrt(np.mean(size**2)), np.mean(size <= bound)
    print(f"{name}: RMS {rms:.2f}, worst {size.max():.2f} {unit}; {within:.0%} of {len(size)} within {bound:g}")


def water_table() -> None:
    well = {"section": "near_surface", "gamma": {"clean": ground.GAMMA_CLEAN, "shale": ground.GAMMA_SHALE}}
    for name, beds in ground.SITES.items():
        levels = [paletka.interpret(ground.logs(beds, seed), well).layers["groundwater_level"][0] for seed in DRAWS]
        report(f"Water table, {name}", [level - ground.WATER_TABLE for level in levels], 0.3, "m")


def oil_saturation() -> None:
    beds = {"water_bed": {"top": 2030, "base": 2046}, "shale_bed": {"top": 2000, "base": 2006}}
    well = {"section": "carbon_oxygen", "carbon_oxygen": beds}
    for passes in (2, 1):
        errors = []
        for seed in DRAWS:
            layers = paletka.interpret(cased.logs(cased.SANDS, 2000, seed, passes=passes), well).layers
            for depth, true in ((2011, 70), (2023, 35)):
                errors.append(layers["oil_saturation"][layers["base"] > depth].iloc[0] - true)
        report(f"Oil saturation, passes: {passes}", errors, 10, "points")


def spectra() -> None:
    count = 60
    limestone, carbon = np.resize([0, 0.2, 0.5], count), np.resize([0, 0.5], count)
    table = cased.spectra(1 + 0.1 * np.sin(np.linspace(0, 6, count)), limestone, carbon, seed=100, counts=3e6)
    samples = paletka.interpret(table, {"section": "carbon_oxygen"}).samples
    for name, true in cased.undrifted_ratios(limestone, carbon).items():
        report(f"{name.upper()} from drifting spectra", list(100 * (samples[name] / true - 1)), 1, "%")


if __name__ == "__main__":
    water_table()
    oil_saturation()
    spectra()
