"""Released formulas that no built-in rule calls any more. Stored runs and overlays still do, so none may change."""

from functools import reduce

import numpy as np

from ..language.formulas import Array, Table, formula, well_formula
from ..methods.corrections.neutron import least_shift
from ..methods.corrections.printed_tables import read_salt_tables, read_table

_SECONDS_IN_HOUR = 3600


@formula
def curved_clay(index: Array, curvature: Array) -> Array:
    """100 × V / (ε + (1 − ε) × V), with the index V kept from 0 to 1"""
    share = np.clip(index, 0, 1)
    return 100 * share / (curvature + (1 - curvature) * share)


@formula
def reciprocal_leverage(reading: Array, curve: Table) -> Array:
    """x (c₁ + 2c₂x), where x = 1 / reading: the rise of porosity for a relative rise of x"""
    _, linear, square = curve["coefficients"]
    return np.asarray((linear + 2 * square / reading) / reading)


@well_formula
def least_factor(neutron: Array, leverage: Array, *ranges: Array) -> float:
    """As the least shift, but for a factor that moves each row in proportion to its leverage"""
    return least_shift(neutron, *(pairs / leverage[:, None] for pairs in ranges if pairs.ndim == 2))


@formula
def from_table(table: Table, porosity: Array, *keys: Array) -> Array:
    """The table, read linearly in porosity and in each key; unknown outside it"""
    return read_table(table, porosity, keys, "unknown")


@formula
def from_salt_tables(fresh: Table, salty: Table, porosity: Array, salinity: Array, *keys: Array) -> Array:
    """The tables for fresh and for salty mud, read linearly in salinity, porosity and each key; unknown outside them"""
    return read_salt_tables(fresh, salty, porosity, salinity, keys, "unknown")


@formula
def mean_of_passes(first: Array, second: Array, collar: Array, collar_shift: Array) -> Array:
    """The mean of the passes that are known, less the collar indicator × the shift at a collar"""
    both = np.where(np.isnan(first + second), np.fmax(first, second), (first + second) / 2)
    return np.asarray(both - np.nan_to_num(collar * collar_shift))


@formula
def less_clay_water(porosity: Array, clay: Array, clay_porosity: Array) -> Array:
    """Kp − Vcl × the porosity read in clay, and not below 0"""
    return np.maximum(porosity - clay * clay_porosity / 100, 0)


@formula
def cased_density_porosity(density: Array, sand: float, fluid: float, carbonate: Array, factor: float) -> Array:
    """(σsand − σ) / (σsand − σfluid) + Vcar × (σ − 1) × factor, with unknown carbonate left out"""
    return np.asarray(100 * (sand - density) / (sand - fluid) + np.nan_to_num(carbonate) * (density - 1) * factor)


@formula
def less_residual_oil(ratio: Array, saturation: Array, contrast: Array) -> Array:
    """C/O − Kн × DCOR"""
    return ratio - saturation / 100 * contrast


@formula
def normalised_calcium(ratio: Array, reference: Array, sensitivity: Array, scale: Array) -> Array:
    """(Ca/Si − its reference value) / (scale × Plit)"""
    return (ratio - reference) / (scale * sensitivity)


@formula
def saturation_from_ratios(carbon: Array, calcium: Array, contrast: Array) -> Array:
    """100 × (normalised C/O − normalised Ca/Si) / DCOR"""
    return 100 * (carbon - calcium) / contrast


@formula
def percent_above(value: Array, level: Array) -> Array:
    """100 × (value − level) / level"""
    return 100 * (value - level) / level


@formula
def percent_apart(value: Array, level: Array) -> Array:
    """100 × |value − level| / level"""
    return np.abs(percent_above(value, level))


@formula
def part_of(percent: Array, whole: Array) -> Array:
    """percent × whole / 100"""
    return percent * whole / 100


@formula
def first_pass_lead(carbon: Array, carbon_2: Array, calcium: Array, calcium_2: Array, sensitivity: Array) -> Array:
    """Half the difference between the passes in C/O − Ca/Si / Plit, or 0 where there is one pass"""
    return np.asarray(np.nan_to_num(carbon - carbon_2) - np.nan_to_num(calcium - calcium_2) / sensitivity) / 2


@formula
def counting_error(carbon: Array, carbon_error: Array, contrast: Array, thickness: Array) -> Array:
    """C/O × its statistical error over 1 m / √thickness / DCOR"""
    return carbon * carbon_error / np.sqrt(thickness) / contrast


@formula
def error_of_two_passes(random_error: Array, bed: float, thickness: Array) -> Array:
    """One pass's random error over the standard bed × √(bed / (2 × thickness))"""
    return np.asarray(random_error * np.sqrt(bed / (2 * thickness)))


@formula
def filtered_saturation(saturation: Array, shift: Array) -> Array:
    """The saturation + the filter's shift, if there is one, kept from 0 to 100"""
    return np.clip(saturation + np.nan_to_num(shift), 0, 100)


@formula
def share_of_matrix(share: Array, porosity: Array, clay: Array) -> Array:
    """share × (1 − Kp − Vcl), and not below 0"""
    return np.maximum(share * (100 - porosity - clay) / 100, 0)


@formula
def volume_from_effect(effect: Array, effect_of_10_percent: Array) -> Array:
    """10 × effect / (the effect of 10% of the admixture), and not below 0"""
    return np.maximum(10 * effect / effect_of_10_percent, 0.0)


@formula
def porosity_less_effect(apparent: Array, volume: Array, effect_of_10_percent: Array) -> Array:
    """apparent − volume / 10 × (the effect of 10% of the admixture), and not below 0"""
    return np.maximum(apparent - volume / 10 * effect_of_10_percent, 0.0)


@formula
def matrix_porosity(reading: Array, matrix: Array, fluid: Array) -> Array:
    """100 × (reading − matrix) / (fluid − matrix), and not below 0"""
    return np.maximum(100 * (reading - matrix) / (fluid - matrix), 0.0)


@formula
def gypsum_from_chart1(
    kp1: Array, density: Array, host: Array, gypsum: Array, fluid: Array, effect_of_10_percent: Array
) -> Array:
    """The gypsum at which Kp1, less gypsum's effect, equals the density porosity of host and gypsum together"""
    density_porosity = 100 * (host - density) / (host - fluid)
    density_effect = (host - gypsum) / (host - fluid)
    return np.maximum((kp1 - density_porosity) / (effect_of_10_percent / 10 - density_effect), 0.0)


@formula
def volume_in_rock(matrix_share: Array, porosity: Array) -> Array:
    """share × (100 − porosity), with the share kept between 0 and 1"""
    return np.clip(matrix_share, 0, 1) * (100 - porosity)


@formula
def mix(first: Array, second: Array, share: Array) -> Array:
    """first + share × (second − first)"""
    return first + share * (second - first)


@formula
def volume_porosity(reading: Array, matrix: Array, fluid: Array) -> Array:
    """100 × (reading − matrix) / (fluid − matrix), for a log that mixes linearly by volume

    With densities it is the density equation, and with slownesses the time average.
    """
    return 100 * (reading - matrix) / (fluid - matrix)


@formula
def chart_porosity(reading: Array, limestone: Array, dolomite: Array, fluid: Array, share: Array) -> Array:
    """Porosity from density or slowness, in a matrix with this dolomite share"""
    return volume_porosity(reading, mix(limestone, dolomite, share), fluid)


@formula
def relative_amplitude(reading: Array, shale: Array, sand: Array) -> Array:
    """(reading − shale) / (sand − shale), kept between 0 and 1"""
    return np.clip((reading - shale) / (sand - shale), 0, 1)


@formula
def along_gradient(depth: Array, surface: Array, gradient: Array) -> Array:
    """surface + gradient × depth"""
    return surface + gradient * np.abs(depth)


@formula
def equivalent_density(density: Array, z_over_a: Array) -> Array:
    """2.141 × Z/A × density − 0.188: what a tool calibrated in water-filled limestone reads"""
    return 2.141 * z_over_a * density - 0.188


@formula
def at_most_times(value: Array, scale: Array, times: Array) -> Array:
    """The value, or times × scale if that is less"""
    return np.minimum(value, times * scale)


@formula
def level_within(level: Array, base: Array, step: Array, least: Array, most: Array) -> Array:
    """The level, kept between base + least × step and base + most × step"""
    return np.clip(level, base + least * step, base + most * step)


@formula
def less_known(value: Array, *excesses: Array) -> Array:
    """The value, less each excess that is known"""
    return value - total_of_known(*excesses)


@formula
def total(*terms: Array) -> Array:
    """a + b + …"""
    return reduce(np.add, terms)


@formula
def total_of_known(*terms: Array) -> Array:
    """a + b + …, with an unknown term counted as 0"""
    return total(*(np.where(np.isnan(term), 0.0, term) for term in terms))


@formula
def difference(a: Array, b: Array) -> Array:
    """a − b"""
    return a - b


@formula
def distance(a: Array, b: Array) -> Array:
    """|a − b|"""
    return np.abs(a - b)


@formula
def excess(a: Array, b: Array) -> Array:
    """a − b, or 0 where b is the larger"""
    return np.maximum(a - b, 0.0)


@formula
def product(*factors: Array) -> Array:
    """a × b × …"""
    return reduce(np.multiply, factors)


@formula
def ratio(a: Array, b: Array) -> Array:
    """a / b"""
    return a / b


@formula
def mean(*terms: Array) -> Array:
    """(a + b + …) / n"""
    return total(*terms) / len(terms)


@formula
def double_difference(reading: Array, low: Array, high: Array) -> Array:
    """(reading − low) / (high − low)"""
    return (reading - low) / (high - low)


@formula
def shifted(value: Array, shift: Array) -> Array:
    """value + shift, with an unknown shift counted as 0"""
    return value + np.where(np.isnan(shift), 0.0, shift)


@formula
def share_of_rock(share_of_solids: Array, porosity: Array) -> Array:
    """C × (1 − φ)

    Equation 6.
    """
    return share_of_solids * (1 - porosity / 100)


@formula
def soil_density_porosity(density: Array, solids: Array, water: float) -> Array:
    """(ρs − ρ) / (ρs − ρw)

    Equation 13.
    """
    return 100 * (solids - density) / (solids - water)


@formula
def porosity_less_bound_water(neutron: Array, hydrogen_index: Array, clay_mass: Array) -> Array:
    """(φnn − ω × Ccl) / (1 − ω × Ccl)

    Equation 16.
    """
    bound = hydrogen_index * clay_mass
    return (neutron - bound) / (1 - bound / 100)


@formula
def weighted_pair(first: Array, second: Array, weight: float) -> Array:
    """w × a + (1 − w) × b, kept from 0 to 100

    Equations 17 and 18.
    """
    return np.clip(weight * first + (1 - weight) * second, 0, 100)


@formula
def percent_of(part: Array, whole: Array) -> Array:
    """100 × part / whole, kept from 0 to 100"""
    return np.clip(100 * part / whole, 0, 100)


@formula
def clay_mineral_density(density: Array, porosity: Array, clay: Array, quartz: float, water: float) -> Array:
    """(ρ − ρqu × (1 − φ − Kcl) − ρw × φ) / Kcl

    Equation 10.
    """
    return (100 * density - quartz * (100 - porosity - clay) - water * porosity) / clay


@formula
def depth_inside(level: Array, middle: Array, thickness: Array) -> Array:
    """thickness / 2 − |level − middle|: negative where the level lies outside the layer"""
    return thickness / 2 - np.abs(level - middle)


@formula
def integrator_lag(speed: Array, time_constant: Array) -> Array:
    """vτ / 3600: the metres that the tool travels in one time constant"""
    return speed * time_constant / _SECONDS_IN_HOUR


@formula
def half_rise(lag: Array) -> Array:
    """lag × ln 2: how far past a boundary the curve has made half its step"""
    return np.asarray(lag * np.log(2))


@formula
def integrator_response(thickness: Array, lag: Array) -> Array:
    """1 − exp(−h / lag): the share of its step that the curve has made at the top of the bed"""
    return 1 - np.exp(-thickness / lag)


@formula
def at_full_amplitude(reading: Array, below: Array, share: Array) -> Array:
    """(reading − reading below) / ν + reading below"""
    return (reading - below) / share + below


@formula
def scaled_above(reading: Array, background: Array, factor: Array) -> Array:
    """(reading − background) × factor + background"""
    return (reading - background) * factor + background


@formula
def less_share_of(reading: Array, share: Array, other: Array) -> Array:
    """reading − share × other"""
    return reading - share * other


@formula
def clay_by_volume(clay_in_solids: Array, porosity: Array) -> Array:
    """clay in the solids × (1 − porosity / 100)"""
    return clay_in_solids * (1 - porosity / 100)


@formula
def logarithmic_hydrogen(index: Array, washout: Array, tight: Array) -> Array:
    """W(washout) × (W(tight bed) / W(washout))^ΔJ"""
    return np.asarray(washout * (tight / washout) ** index)


@formula
def gas_porosity(by_density: Array, by_neutron: Array, one_plus_c: Array) -> Array:
    """Kp(density) − (Kp(density) − Kp(neutron)) / (1 + C), the manual's formula 6.1"""
    return by_density - (by_density - by_neutron) / one_plus_c


@formula
def gas_saturation(by_density: Array, porosity: Array, matrix: Array, fluid: Array, gas: Array) -> Array:
    """100 × (Kp(density) − Kp) / Kp × (matrix − fluid) / (fluid − gas), kept between 0 and 100"""
    return np.clip(100 * (by_density - porosity) / porosity * (matrix - fluid) / (fluid - gas), 0, 100)


@formula
def relative_error(error: Array, value: Array) -> Array:
    """100 × error / value"""
    return 100 * error / value


@formula
def grain_activity(gamma_index: Array, clay: Array, porosity: Array) -> Array:
    """(ΔJ − clay) / (1 − porosity − clay), with both volumes as fractions"""
    return (100 * gamma_index - clay) / (100 - porosity - clay)


@formula
def sonic_less_clay_beyond(
    time_average: Array, clay: Array, harmless: float, matrix: float, clay_slowness: float, fluid: Array
) -> Array:
    """time average − (clay beyond the harmless) × (clay's slowness − matrix) / (fluid − matrix)"""
    return time_average - np.maximum(clay - harmless, 0) * (clay_slowness - matrix) / (fluid - matrix)


@formula
def mean_of_indices(gamma_index: Array, separation: Array, in_sand: float, in_shale: float) -> Array:
    """The mean of ΔJ and (separation − sand's) / (shale's − sand's), each kept between 0 and 1"""
    return (np.clip(gamma_index, 0, 1) + np.clip((separation - in_sand) / (in_shale - in_sand), 0, 1)) / 2


@formula
def less_clay(porosity: Array, clay: Array, matrix: Array, clay_value: Array, fluid: Array) -> Array:
    """porosity − clay × (clay's value − matrix) / (fluid − matrix), for a log that mixes linearly by volume"""
    return porosity - clay * (clay_value - matrix) / (fluid - matrix)


@formula
def effect_of(volume: Array, effect_of_10_percent: Array) -> Array:
    """volume / 10 × (the effect of 10% of the admixture)"""
    return volume / 10 * effect_of_10_percent


@formula
def less_effect(value: Array, volume: Array, effect_of_10_percent: Array) -> Array:
    """value − volume / 10 × (the effect of 10% of the admixture)"""
    return value - effect_of(volume, effect_of_10_percent)


@formula
def less_excess_clay(porosity: Array, clay: Array, harmless: float, greatest: float, slope: float) -> Array:
    """porosity − slope × (clay − harmless clay), with the clay kept between the harmless and the greatest"""
    return np.asarray(porosity - slope * (np.clip(clay, harmless, greatest) - harmless))


@formula
def times_if_known(value: Array, factor: Array) -> Array:
    """value × factor, with an unknown factor counted as 1"""
    return value * np.nan_to_num(factor, nan=1.0)


@formula
def over_one_plus(porosity: Array, index: Array, factor: Array) -> Array:
    """porosity / (1 + factor × index), with the index kept between 0 and 1"""
    return porosity / (1 + factor * np.clip(index, 0, 1))


@formula
def compaction_from_shale(shale: Array, compacted: float, regional: Array) -> Array:
    """regional factor × shale's slowness / compacted shale's slowness, and not below 1"""
    return np.maximum(regional * shale / compacted, 1.0)


@formula
def lightened(fluid: Array, saturation: Array, loss: Array) -> Array:
    """fluid − loss × saturation / 100"""
    return fluid - loss * saturation / 100


@formula
def with_gas_restored(porosity: Array, saturation: Array, hydrogen_index: Array) -> Array:
    """porosity / (1 − saturation / 100 × (1 − the gas's hydrogen index))"""
    return porosity / (1 - saturation / 100 * (1 - hydrogen_index))


@formula
def half_gap_error(error: Array, gap: Array) -> Array:
    """√(error² + (gap / 2)²)"""
    return np.hypot(error, gap / 2)


@well_formula
def mean_nearby(values: Array, depth: Array, reach: float) -> Array:
    """The mean of the known values within reach of each depth, carried across gaps by straight lines"""
    known = ~np.isnan(values)
    if not known.any():
        return np.array([np.nan])
    depths, votes = depth[known], values[known]
    if (np.diff(depths) < 0).any():
        order = np.argsort(depths, kind="stable")
        depths, votes = depths[order], votes[order]
    sums = np.concatenate(([0.0], np.cumsum(votes)))
    # The margin keeps a sample that lies exactly at the reach inside it, whatever unit the depths came in.
    first, last = (np.searchsorted(depths, depths + side * (reach + 1e-4)) for side in (-1, 1))
    return np.asarray(np.interp(depth, depths, (sums[last] - sums[first]) / (last - first)))


@formula
def largest_other(own: Array, *terms: Array) -> Array:
    """The largest of the terms, leaving out the one that equals `own`"""
    first, second = terms[0], np.zeros_like(terms[0])
    for term in terms[1:]:
        first, second = np.maximum(first, term), np.maximum(second, np.minimum(first, term))
    return np.where(own == first, second, first)
