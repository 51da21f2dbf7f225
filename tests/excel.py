"""A model of what Excel on Windows, under Russian regional settings, makes of a CSV file. It is not Excel."""

import codecs
import csv
import io
import re


def as_russian_excel_opens(path):
    data = path.read_bytes()
    text = data.decode("utf-8-sig" if data.startswith(codecs.BOM_UTF8) else "cp1251", "replace")
    headings, *rows = ([*map(_cell, row)] for row in csv.reader(io.StringIO(text, ""), delimiter=";"))
    return [dict(zip(headings, row, strict=True)) for row in rows]


def _cell(text):
    if literal := re.fullmatch(r'="((?:[^"]|""){,255})"', text):
        return literal[1].replace('""', '"')
    if re.fullmatch(r"[+-]?\d+(,\d+)?([eE][+-]?\d+)?", text):
        return float(text.replace(",", "."))
    if re.fullmatch(r"\d{1,4}([-./:]\d{1,4}){1,2}|май \d+", text):
        return "a date"
    return "a formula" if text.startswith(("=", "+", "-", "@")) else {"истина": True}.get(text.lower(), text)
