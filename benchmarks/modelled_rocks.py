"""How the carbonate criteria do on seeded modelled rocks: the confusion table and the two headline shares."""

import numpy as np
import pandas as pd

import paletka
from paletka.cases.modelling import KINDS, WELL, random_rock, with_noise

GRADES = {"limestone": 0, "calcareous_dolomite": 1, "dolomite": 2}
KIND_OF_ADMIXTURE = {"clay": "clayey", "gypsum": "gypsiferous", "anhydrite": "anhydritic"}


def kind_called(admixture: str, pore_type: str) -> str:
    if admixture:
        return KIND_OF_ADMIXTURE.get(admixture, "other")
    return {"intergranular": "clean", "intergranular_vuggy": "vuggy", "vuggy": "vuggy"}.get(pore_type, "other")


def trial(each: int = 1000, seed: int = 1984) -> pd.DataFrame:
    """One row for each modelled rock: what it is, and what it was called."""
    random = np.random.default_rng(seed)
    kinds = np.repeat(KINDS, each)
    rocks = [random_rock(kind, random) for kind in kinds]
    table = pd.DataFrame([with_noise(rock.readings(), random) for rock in rocks])
    table.insert(0, "top", 1000.0 + 2 * table.index)
    table.insert(1, "base", table["top"] + 2)
    layers = paletka.interpret(table, well=WELL).layers
    called = np.array(list(map(kind_called, layers["admixture"], layers["pore_type"])))
    rival = np.array(list(map(kind_called, layers["alternative_admixture"], layers["alternative_pore_type"])))
    grades_off = layers["lithology"].map(GRADES) - [GRADES[rock.lithology] for rock in rocks]
    porosity_off = layers["porosity"] - [rock.porosity for rock in rocks]
    return pd.DataFrame(
        {
            "kind": kinds,
            "called": called,
            "found": (called == kinds) | (rival == kinds),
            "close": (grades_off.abs() <= 1) & (porosity_off.abs() <= 2),
        }
    )


def main() -> None:
    rocks = trial()
    table = pd.crosstab(rocks["kind"], rocks["called"], normalize="index").reindex(
        index=KINDS, columns=[*KINDS, "other"]
    )
    table["in verdict or rival"] = rocks.groupby("kind")["found"].mean()
    table["grade and porosity"] = rocks.groupby("kind")["close"].mean()
    print((100 * table.fillna(0)).round(1).to_string())
    print(f"\nTrue kind in the verdict or its rival: {rocks['found'].mean():.1%}")
    close = rocks.loc[rocks["kind"].isin(["clean", "vuggy"]), "close"].mean()
    print(f"Clean and vuggy rocks within one grade and 2 p.u.: {close:.1%}")


if __name__ == "__main__":
    main()
