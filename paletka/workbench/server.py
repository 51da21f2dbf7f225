"""The routes of the workbench, and the server on this machine's own address."""

import os
import secrets
import socket
from collections.abc import Callable
from contextlib import closing
from typing import Annotated, Any, Literal, TypeVar
from urllib.parse import quote

import uvicorn
from pydantic import AfterValidator, BaseModel, ConfigDict, Field, StrictInt, StrictStr, ValidationError
from pydantic_core import from_json
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from ..facts.errors import Both, InputError, in_language, refusal_of
from ..facts.well_file.validation import complaint
from ..knowledge.language.schema import Language
from . import page, parts
from .bench import Bench, StaleError, TypedOverError
from .document import ChangedOnDiskError
from .editing import Edit
from .guards import HOST, Guard, limited_body, require_shallow
from .workshop import Workshop
from .zones import TopChange, top_edits

MAX_EDITS = 200


def _of_text(value: Any) -> Any:
    """Every scalar of a well file is text. The nesting has been limited before this recurses."""
    if isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            _of_text(part)
    elif not isinstance(value, str | None):
        raise ValueError(
            Both(
                "a value is text, or lists and mappings of it",
                "значением может быть текст либо списки и наборы ключей из текста",
            )
        )
    return value


class _Request(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)


class _Address(_Request):
    token: str
    well: str | None = None
    lang: Language | None = None


class _Edit(_Request):
    path: Annotated[tuple[StrictStr | StrictInt, ...], Field(min_length=1, max_length=6)]
    value: Annotated[Any, AfterValidator(_of_text)]


class _Action(_Request):
    revision: str
    """Of the state that the page shows. Another page on the same well may have moved it on."""
    action: Literal[
        "edit",
        "top",
        "text",
        "take_typed",
        "drop_typed",
        "undo",
        "redo",
        "save",
        "save_over",
        "take_from_disk",
        "write_run",
    ]
    edits: Annotated[list[_Edit], Field(max_length=MAX_EDITS)] = []
    top: TopChange | None = None
    text: str = ""
    typed_over: str | None = None
    """The text that stood in the box when the typing began."""


class _Drawn(_Request):
    revision: str | None = None
    """Of the sheet that the page has, so that it is not sent again. None asks for no sheet."""


class _Part(_Request):
    part: Literal["argument", "sections", "settings", "zones", "questions", "plots", "files"]
    scope: str = ""


class _OfResult(_Request):
    revision: str | None = None
    """Of the result that the page shows. None takes the latest."""


class _Question(_OfResult):
    depth: float
    why_not: Annotated[str, Field(max_length=200)] | None = None
    what_if: Annotated[dict[str, str], Field(max_length=20)] = {}


class _Print(_OfResult):
    top: float | None = None
    base: float | None = None
    scale: Annotated[int, Field(ge=20, le=100_000)] | None = None


AnyRequest = TypeVar("AnyRequest", bound=_Request)


def application(workshop: Workshop, language: Language, token: str, port: int) -> Guard:
    def route(path: str, model: type[AnyRequest], answer: Callable[[Bench, Language, AnyRequest], Response]) -> Route:
        def locked(address: _Address, asked: AnyRequest) -> Response:
            spoken = address.lang or language
            try:
                with workshop.lock:
                    return answer(workshop.bench(address.well), spoken, asked)
            except InputError as error:
                return _refused(error, spoken)

        async def endpoint(request: Request) -> Response:
            address = _parsed(_Address, dict(request.query_params), language)
            asked = _parsed(
                model, await _json_of(request) if request.method == "POST" else {}, address.lang or language
            )
            return await run_in_threadpool(locked, address, asked)

        return Route(path, endpoint, methods=["GET" if model is _Request else "POST"])

    def front(bench: Bench, spoken: Language, _: _Request) -> Response:
        return HTMLResponse(page.page(parts.state(bench, spoken), [*workshop.places], spoken, token))

    routes = [
        route("/", _Request, front),
        Route("/workbench.js", _script),
        route("/state", _Drawn, _state),
        route("/act", _Action, _act),
        route("/part", _Part, _part),
        route("/ask", _Question, _ask),
        route("/pdf", _Print, _pdf),
    ]
    return Guard(Starlette(routes=routes), token, port, language)


class Server:
    def __init__(self, workshop: Workshop, language: Language, port: int) -> None:
        """It listens from here on, so the address works as soon as it is printed."""
        try:
            self._socket = socket.create_server((HOST, port))
        except OSError as error:
            cause = refusal_of(OSError(error.errno, os.strerror(error.errno or 0)))
            problem = Both(f"port {port} cannot be used ({cause})", f"порт {port} недоступен ({cause.ru})")
            remedy = Both("Give another --port, or none", "Укажите другой --port или не указывайте его")
            raise InputError(None, None, problem, remedy) from None
        # Or else an answer's body waits some 40 ms for its headers to be acknowledged.
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        token, port = secrets.token_urlsafe(24), self._socket.getsockname()[1]
        self.address = f"http://{HOST}:{port}/?token={token}"
        app = application(workshop, language, token, port)
        quiet: dict[str, Any] = {"log_level": "error", "access_log": False, "server_header": False}
        config = uvicorn.Config(app, lifespan="off", ws="none", proxy_headers=False, **quiet)
        self._server, self._workshop = uvicorn.Server(config), workshop

    def run(self) -> None:
        with self._socket, closing(self._workshop):
            self._server.run([self._socket])

    def stop(self) -> None:
        self._server.should_exit = True


async def _script(_: Request) -> Response:
    return Response(page.script(), media_type="text/javascript; charset=utf-8")


def _state(bench: Bench, language: Language, asked: _Drawn) -> Response:
    return JSONResponse(parts.shown(bench, language, asked.revision))


def _act(bench: Bench, language: Language, asked: _Action) -> Response:
    if asked.typed_over is not None:
        bench.require_text(asked.typed_over, asked.text)
    bench.require_revision(asked.revision)
    before, written, remarks = bench.result, None, list[Both]()
    match asked.action:
        case "edit":
            bench.edit([Edit(edit.path, edit.value) for edit in asked.edits])
        case "top" if asked.top:
            edits, remarks = top_edits(bench.required_result(), asked.top)
            bench.edit(edits)
        case "text":
            bench.replace_text(asked.text)
        case "take_typed":
            written = bench.take_typed(asked.text)
        case "drop_typed":
            written = bench.set_aside(asked.text)
        case "undo":
            bench.undo()
        case "redo":
            bench.redo()
        case "save":
            bench.document.save()
            written = bench.place.well_file
        case "save_over":
            written = bench.document.save_over()
        case "take_from_disk":
            written = bench.take_from_disk()
        case "write_run":
            written = bench.write_run(language)
    return JSONResponse(
        parts.shown(bench, language, asked.revision)
        | {"effect": parts.effect(before, bench.result, language), "written": written and str(written)}
        | {"remarks": [in_language(language, remark) for remark in remarks]}
    )


def _part(bench: Bench, language: Language, asked: _Part) -> Response:
    return JSONResponse({"revision": bench.revision} | parts.part(bench, language, asked.part, asked.scope))


def _ask(bench: Bench, language: Language, asked: _Question) -> Response:
    bench.require_revision(asked.revision or bench.revision)
    return JSONResponse({"text": parts.answer(bench, language, asked.depth, asked.why_not, asked.what_if)})


def _pdf(bench: Bench, language: Language, asked: _Print) -> Response:
    from ..explain.figures.plots import sheet_pdf

    bench.require_revision(asked.revision or bench.revision)
    drawn = sheet_pdf(bench.required_result().run, language, top=asked.top, base=asked.base, scale=asked.scale)
    name = f"attachment; filename*=UTF-8''{quote(bench.place.name)}.pdf"
    return Response(drawn, media_type="application/pdf", headers={"Content-Disposition": name})


def _refused(error: InputError, language: Language) -> Response:
    """`error` says where in the file the fault is, and `brief` is for showing beside the field that caused it."""
    kind = {ChangedOnDiskError: "changed_on_disk", TypedOverError: "typed_over", StaleError: "stale"}.get(type(error))
    brief = InputError(None, None, error.problem, error.remedy).text(language)
    return JSONResponse({"error": error.text(language), "brief": brief, "kind": kind}, 409 if kind else 422)


async def _json_of(request: Request) -> Any:
    if request.headers.get("content-type", "").partition(";")[0] != "application/json":
        raise HTTPException(415, "A request holds JSON.")
    try:
        data = from_json(await limited_body(request), allow_inf_nan=False)
    except (ValueError, ClientDisconnect):
        raise HTTPException(400, "This is not whole JSON, or it nests too deep.") from None
    require_shallow(data)
    return data


def _parsed(model: type[AnyRequest], data: Any, language: Language) -> AnyRequest:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        fault = error.errors()[0]
        key = ".".join(map(str, fault["loc"][:3]))[:100]
        raise HTTPException(400, f"{key}: {in_language(language, complaint(fault))}") from None
