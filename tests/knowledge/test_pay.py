"""Pay on a modelled oil leg over water, and the questions that a user asks of it."""

import re
from functools import cache

import numpy as np
import pandas as pd
import pytest

import paletka
from paletka.explain.tables.zone_texts import zone_view
from paletka.explain.wording import Wording

CONTACT, RW, SW = 2030, 0.04, 0.25
WELL = {"lithology": "limestone", "formation": {"temperature_c": 70}, "pores": {"residual_saturation": 0}}
EXACT = WELL | {"porosity_from": "manual"}
"""Rw goes as the square of porosity, so its pick is tested on a porosity that no usual clay has lowered."""


def logs(resistive=True):
    """Limestone of 20% from 2000 to 2060 m, with oil above the contact, and 5% in its first ten metres."""
    depth = np.arange(2000.1, 2060, 0.2)
    noise = np.random.default_rng(1).normal(size=(2, len(depth)))
    porosity = np.where(depth < 2010, 0.05, 0.2)
    resistivity = RW / porosity**2 / np.where(depth < CONTACT, SW, 1) ** 2 * np.exp(0.05 * noise[0])
    table = {"depth": depth, "density": 2.71 - 1.71 * porosity + 0.005 * noise[1], "neutron": 100 * porosity}
    return pd.DataFrame(table | ({"resistivity": resistivity} if resistive else {}))


@cache
def plain():
    return paletka.interpret(logs(), WELL)


def test_rw_is_picked_below_the_contact_and_its_beds_are_named():
    result = paletka.interpret(logs(), EXACT)
    samples = result.samples
    assert samples.rw.to_numpy() == pytest.approx(RW, rel=0.05)
    assert samples.water_saturation[samples.depth.between(2011, 2029)].mean() == pytest.approx(100 * SW, abs=1)
    assert samples.depth[samples.pay == "yes"].agg(["min", "max"]).tolist() == pytest.approx([2010.1, 2029.9])
    assert samples.contact_depth.dropna().unique() == pytest.approx([CONTACT])
    told = " ".join(result.explain(depth=2020).text().split())
    assert re.search(r"those from 2030\.\d m to 2060\.0 m", told)


def test_the_wet_beds_of_a_well_in_feet_are_named_in_feet():
    feet = logs().assign(depth=lambda table: table.depth / 0.3048).rename(columns={"depth": "depth (ft)"})
    assert "to 6758.5 ft" in paletka.interpret(feet, WELL).explain(2).text()


def test_a_water_stated_for_the_wet_zone_leaves_the_pick_above_it_alone():
    zone = {"top": CONTACT, "base": 2060, "saturation": {"rw_ohm_m": 0.1}}
    assert paletka.interpret(logs(), EXACT | {"zones": [zone]}).layers.rw.tolist() == pytest.approx(
        [RW, RW, 0.1], rel=0.05
    )


def test_a_step_in_resistivity_alone_parts_layers():
    layers = plain().layers
    assert layers[["top", "pay"]].round(1).to_numpy().tolist() == [[2000, "no"], [2010, "yes"], [CONTACT, "no"]]


def test_with_no_resistivity_there_is_a_reservoir_and_no_word_on_pay():
    samples = paletka.interpret(logs(resistive=False), WELL).samples
    assert (samples.reservoir == "yes").sum() == 250
    assert set(samples.pay) == {""}
    assert "water_saturation" not in samples


def test_why_not_pay_names_the_cut_off_and_the_resistivity_that_would_pass_it():
    tight, wet = (plain().explain(layer).why_not("pay").to_dict() for layer in (1, 3))
    assert "below the cut-off of 10.0%, so it is no reservoir" in tight["reason"]
    assert "above the cut-off of 50%" in wet["reason"]
    # Four times the wet resistivity halves the saturation.
    assert (wet["change"]["reading"], wet["change"]["to"]) == ("resistivity", pytest.approx(4, rel=0.1))


def test_what_if_tries_another_water():
    assert "2.600 instead of 2.000" in " ".join(str(plain().explain(2).what_if({"saturation.m": 2.6})).split())
    assert "Pay: yes → no" in str(plain().explain(2).what_if({"saturation.rw_ohm_m": 5 * RW}))


@pytest.mark.parametrize("verdict", [{"lithology": "shale"}, {"porosity": 6}, {"fluid": "water"}, {"reservoir": "no"}])
def test_pay_follows_an_overrule(verdict):
    overrule = {"top": 2010, "base": 2016, "author": "A", "reason": "The core says so."} | verdict
    result = paletka.interpret(logs(), WELL | {"overrules": [overrule]})
    assert result.samples.depth[result.samples.pay == "yes"].min() == pytest.approx(2016.1)
    assert result.layers.pay_high.tolist() == result.layers.pay.tolist() == ["no", "no", "yes", "no"]
    assert result.explain(2).to_dict()["verdict"]["pay"] == "no"
    assert "pay: no" in " ".join(result.explain(2).text().split())


def overruled(top, base, **verdict):
    overrule = {"top": top, "base": base, "author": "A", "reason": "The test says so."} | verdict
    return paletka.interpret(logs(), WELL | {"overrules": [overrule]})


def test_pay_that_a_person_states_is_in_the_low_figure_and_the_rock_is_still_told():
    result = overruled(2040, 2044, pay="yes")
    assert result.zones.pay_low[0] == pytest.approx(plain().zones.pay_low[0] + 4)
    assert re.fullmatch(
        r"Clean intergranular limestone, porosity \d.*Pay: yes \(overruled by A\)\.", result.layers.summary[3]
    )


def test_why_not_pay_names_the_overrule_that_took_it_away():
    told = " ".join(str(overruled(2010, 2016, pay="no").explain(2).why_not("pay")).split())
    assert told.endswith("Pay: no (overruled by A). The test says so.")


@pytest.mark.parametrize(("top", "gained"), [(CONTACT, 0.6), (2045, 0)])
def test_a_thin_overruled_bed_is_pay_only_beside_other_pay(top, gained):
    result = overruled(top, top + 0.6, water_saturation=30)
    assert result.zones.pay[0] == pytest.approx(plain().zones.pay[0] + gained)


def test_a_layer_is_held_to_the_least_thickness_though_few_of_its_samples_pass():
    streaky = logs()
    streaky.loc[streaky.depth.between(2045, 2045.4), "resistivity"] *= 5000
    layer = pd.DataFrame({"top": [2044.6], "base": [2046]})
    pay = [
        paletka.interpret(streaky, WELL | {"cutoffs": {"thickness_m": least}}, layers=layer).layers.pay[0]
        for least in (1, 2)
    ]
    assert pay == ["yes", "no"]


def test_why_not_oil_is_about_the_fluid_in_an_open_hole():
    assert plain().explain(3).why_not("oil").to_dict()["wanted"] == {"fluid": "oil"}


def test_one_sample_cannot_be_made_pay_and_the_answers_say_why():
    sample = plain().explain(depth=2045)
    assert "Ask about its layer" in " ".join(str(sample.why_not("pay")).split())
    assert re.search(r"Then: .*Sw: 2\d%; pay: no", " ".join(str(sample.what_if(resistivity=16)).split()))


def test_what_if_takes_fahrenheit_without_its_degree_sign():
    tried = plain().explain(2).what_if({"formation.temperature_c": "212F"}).to_dict()
    assert tried["changes"]["stated_temperature"]["to"] == pytest.approx(100)


def test_a_water_resistivity_of_zero_is_refused_with_its_range():
    with pytest.raises(paletka.InputError, match=r"saturation.rw_ohm_m cannot be 0.*0.005"):
        paletka.interpret(logs(), {"saturation": {"rw_ohm_m": 0}})


@pytest.mark.parametrize("key", ["porosity", "clay", "water_saturation"])
def test_a_cut_off_typed_as_a_fraction_is_refused(key):
    with pytest.raises(paletka.InputError, match=r"looks like a fraction.*as 40"):
        paletka.interpret(logs(), {"cutoffs": {key: 0.4}})


def test_an_oil_leg_alone_gets_no_pay_and_a_request_for_rw_even_with_wetter_streaks():
    oil = logs().query(f"2010 < depth < {CONTACT}")
    oil = oil.assign(resistivity=oil.resistivity / np.where(oil.depth % 5 < 1, 6, 1))
    result = paletka.interpret(oil, WELL)
    assert result.zones.pay.isna().all()
    assert "State saturation.rw_ohm_m" in zone_view(result._run, Wording(result._run.knowledge, "en")).remarks[0]


def test_a_spike_of_porosity_in_the_water_counts_only_in_the_high_figure():
    spiked = logs()
    spiked.loc[spiked.depth.between(2045, 2045.4), ["density", "neutron"]] = 2.71 - 1.71 * 0.3, 30
    spiked.loc[spiked.depth.between(2044.4, 2046), "resistivity"] *= 2.4
    zone, clean = paletka.interpret(spiked, WELL).zones.iloc[0], plain().zones.iloc[0]
    assert zone.pay == pytest.approx(clean.pay)
    assert zone.pay_high >= clean.pay_high + 0.39
    thin = paletka.interpret(spiked, WELL | {"cutoffs": {"thickness_m": 0}}).zones.iloc[0]
    assert (thin.pay, thin.pay_low) == pytest.approx((clean.pay + 0.4, clean.pay_low))


@pytest.mark.parametrize("n", [1.7, 2.4])
def test_the_error_reaches_the_saturation_of_a_rock_whose_n_is_not_2(n):
    table = logs()
    table.loc[table.depth < CONTACT, "resistivity"] *= SW**2 / 0.1**n
    oil = paletka.interpret(table, WELL).layers.iloc[1]
    assert 2.5 < abs(oil.water_saturation - 10) < oil.water_saturation_error


def test_noisy_wet_beds_widen_the_error_of_rw_and_the_zone_table_says_what_to_state():
    table = logs().query("depth > 2022")
    noise = np.exp(np.random.default_rng(0).normal(0, 0.7, len(table)))
    run = paletka.interpret(table.assign(resistivity=noise * np.where(table.depth < CONTACT, 6, 1)), WELL)._run
    assert run.samples.inference.value("rw_error", len(table) - 20) == pytest.approx(70, abs=15)
    unsure, advice, *_ = zone_view(run, Wording(run.knowledge, "en")).remarks
    assert unsure.startswith("Do not trust this pay")
    assert "State saturation.rw_ohm_m" in advice
    assert zone_view(plain()._run, Wording(run.knowledge, "en")).remarks == []


def test_the_new_columns_come_after_those_of_the_first_release():
    names = list(plain().samples)
    assert names.index("water_saturation") == names.index("effective_porosity") + 1 > names.index("probability")
