import pytest

from paletka import InputError
from paletka.api import read_well
from paletka.knowledge.base import load_knowledge

PLAIN = "name: Скважина 7\nsection: carbonate\nmud:\n  density: 1.2\nneutron:\n  tool: ngk60\n  normalise: true\n"
VALUES = {"section": "carbonate", "mud.density": 1.2, "neutron.tool": "ngk60", "neutron.normalise": "yes"}


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8"):
        path = tmp_path / "well.yaml"
        path.write_bytes(text.encode(encoding))
        return read_well(load_knowledge(), path)

    return read


def values(settings):
    return {key: entry.value for key, entry in settings.items()}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251", "cp866", "koi8-r"])
def test_any_encoding_gives_the_same_settings(read, encoding):
    well = read(PLAIN.replace("\n", "\r\n"), encoding)
    assert (well.name, values(well.settings)) == ("Скважина 7", VALUES)


def test_case_russian_words_and_decimal_commas_are_understood(read):
    well = read("SECTION: Карбонатный\nMud:\n  Density: 1,2\nneutron: {tool: НГК-60, normalise: да}\n")
    assert values(well.settings) == VALUES
    assert well.settings["mud.density"].place == "line 3"


@pytest.mark.parametrize(("typed", "unit"), [("gAPI", "api"), ("mkR/h", "uR/h"), ("cps", "counts")])
def test_a_unit_may_be_spelt_as_in_a_log_file(read, typed, unit):
    assert values(read(f"gamma.unit: {typed}").settings) == {"gamma.unit": unit}


def test_a_mapping_serves_as_a_well_file():
    given = {"section": "carbonate", "mud": {"density": 1.2}, "neutron": {"tool": "ngk60", "normalise": True}}
    assert values(read_well(load_knowledge(), given).settings) == VALUES


@pytest.mark.parametrize("name", ["007", "no", "1e3", "2024-01-02"])
def test_a_name_stays_as_it_was_typed(read, name):
    assert read(f"name: {name}").name == name


def test_zones_curves_and_additions(read):
    field = read("mud: {density: 1.1}\ncurves: {density: RHOZ}\nzones:\n  - {top: 10, base: 20, section: clastic}")
    well = field.extended_by(read("mud: {density: 1.3}\ncurves:\n  dt:\n    mnemonic: DTC\n    shift: -1,5"))
    assert values(well.settings) == {"mud.density": 1.3}
    assert values(well.zones[0].settings) == {"section": "clastic"}
    assert (well.reading.curves["density"].mnemonic, well.reading.curves["dt"].shift) == ("RHOZ", -1.5)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name: A\nmud:\n  densty: 1.2", "line 3: 'mud.densty' is an unknown key. Perhaps you meant 'density'"),
        ("colour: red", "line 1: 'colour' is an unknown key. Use one of"),
        ("oil_density: 0.8", "meant `carbon_oxygen: {oil_density: 0.8}`"),
        ("fluid: gas", "meant `pores: {fluid: gas}`"),
        ("mud_density: 1.2", "meant `mud: {density: 1.2}`"),
        ("hole_diameter: 216", "meant `hole: {diameter_mm: 216}`"),
        ("mud: {tool: cnl}", "meant `neutron: {tool: cnl}`"),
        ("rock: dolomite", "meant `lithology: dolomite`"),
        ("matrix: limestone", "quartz, polymictic. Or perhaps you meant `lithology: limestone`"),
        ("gamma: {unit: us/ft}", "Use one of: api"),
        ("mud: {density: 1200}", "line 1: mud.density cannot be 1200. Give a value from"),
        ("mud: {density: heavy}", "'heavy', not a number"),
        ("mud: {density: .nan}", "not a number"),
        ("gamma:\n  shale: 1,200", "not a number"),
        ("mud: {density: 1,2}", "write decimals with a point"),
        ("mud: 1.2", "'mud' is not a set of keys"),
        ("section: granite", "Use one of: auto, carbonate"),
        ("section: auto\nSection: clastic", "line 2: 'section' is given twice"),
        ("section: auto\nsection: clastic", "line 2: 'section' is given twice"),
        ("zones:\n  - {top: 20, base: 10}", r"line 2: zones: its base \(10\) must be deeper"),
        ("zones:\n  - {top: 20}", "'zones.base' is missing"),
        ("zones:\n  - {top: 1, base: 2, curves: {dt: DT}}", "move it to the top level"),
        ("zones: {top: 1}", "zones is not a list"),
        ("curves: {dt: {shfit: 1}}", "'curves.dt.shfit' is an unknown key"),
        ("overrules:\n  - {top: 1, base: 2, reason: core, lithology: dolomite}", "'overrules.author' is missing"),
        ("overrules:\n  - {top: 1, base: 2, author: A, reason: core}", "changes nothing"),
        ("- a list", "is not a set of keys"),
        ("mud:\n\tdensity: 1.2", "line 2: this is not valid YAML"),
        ("a: &a [*a]", "an alias inside itself"),
    ],
)
def test_a_fault_is_named_with_its_line_and_remedy(read, text, message):
    with pytest.raises(InputError, match=message) as raised:
        read(text)
    assert str(raised.value).startswith("well.yaml")
