"""A rule base with no geology in it, for testing the engine and the rule language."""

import yaml

from paletka.knowledge.base import KnowledgeBase
from paletka.knowledge.language.schema import Document

GLOSSARY = """
stage: logs
sources: {book: {en: A book, citation: A book.}}
facts:
  a: {en: a, given: true}
  b: {en: b, given: true}
  x: {en: x}
  y: {en: y}
  guess: {en: guess, given: true, default: {value: ten, en: Why not., source: book, basis: extension}}
  size: {en: size, given: true, values: {S: {en: small}, M: {en: middling}, L: {en: large}}}
  other_size: {en: other size, like: size}
  curve: {en: curve, columns: [x, y]}
  reading: {en: reading}
  spectrum: {en: spectrum, vector: true}
  shares: {en: shares, vector: true, entries: {small: {en: small, also: [none]}, large: {en: large}}}
  winner: {en: winner, values: {none: {en: none}, large: {en: large}, small: {en: small}}}
readings:
  first: {en: first, summary: {en: first}}
  second: {en: second, summary: {en: second}}
constants:
  ten: {value: 10, en: ten, source: book, basis: published}
  twenty: {value: 20, en: twenty, source: book, basis: published}
  doubling: {value: {x: [0, 100], y: [0, 200]}, en: doubling, source: book, basis: published}
  halving: {value: {x: [0, 100], y: [0, 50]}, en: halving, source: book, basis: published}
"""


def rule(name, when, then, **more):
    cited = {"because": {"en": "So."}, "source": "book §1", "basis": "published"}
    return {"id": name, "when": when, "then": then} | cited | more


def toy_base(*rules):
    return KnowledgeBase(Document.model_validate(yaml.safe_load(GLOSSARY) | {"rules": rules}))
