"""An example for each schema in the OpenAPI document, made by running the real operation."""

import json
from typing import Any

from pydantic import TypeAdapter

from ..coding.decoders.permutation import PermutationDecoder
from ..coding.errors import InputError
from ..formats.files import read_words
from ..operations import structure, tables
from ..operations.batch import BatchJob, BatchRequest
from ..operations.choice import CodeQuery
from ..operations.decode import DecodeRequest, decode
from ..operations.encode import EncodeRequest, encode
from ..operations.experiments import ChannelRequest, Experiment, SimulateRequest, corrupt
from ..operations.verify import VerifyRequest, verify_set
from ..settings import Settings
from .problems import Problem, problem
from .routes import codes, decoding, experiments, status
from .service import Service


def add_examples(document: dict[str, Any], service: Service) -> None:
    schemas = document["components"]["schemas"]
    schemas["Problem"] = TypeAdapter(Problem).json_schema()
    for name, example in _answers(service).items():
        _attach(schemas, {"$ref": name}, example)


def _attach(schemas: dict[str, Any], schema: dict[str, Any], value: Any) -> None:
    """Give the value to the schema that is referred to, and its parts to the schemas inside."""
    if "items" in schema and value:
        _attach(schemas, schema["items"], value[0])
    elif "$ref" in schema:
        target = schemas[schema["$ref"].rpartition("/")[2]]
        target.setdefault("examples", [value])
        for name, part in value.items():
            _attach(schemas, target["properties"][name], part)


def _answers(service: Service) -> dict[str, object]:
    settings = Settings.model_construct()  # the defaults, which no example exceeds
    query = CodeQuery.read(codes.CODE_EXAMPLE)
    decoder = PermutationDecoder(query.recipe().code())
    pdset = structure.PDSetQuery.read(codes.PDSET_EXAMPLE)
    matrix = structure.MatrixQuery.read(codes.MATRIX_EXAMPLE)
    message = EncodeRequest.read(decoding.ENCODE_EXAMPLE)
    word = DecodeRequest.read({**decoding.DECODE_EXAMPLE, "trace": True, "trace_limit": 1})
    batch = BatchJob(BatchRequest(), read_words(decoding.FILE_EXAMPLE, 10))
    channel = ChannelRequest.read(experiments.CHANNEL_EXAMPLE)
    experiment = Experiment(SimulateRequest.read(experiments.SIMULATE_EXAMPLE), decoder)
    list(experiment.steps())
    first, second = tables.decomposition_table(), tables.corrected_errors_table()
    answers: dict[str, object] = {
        "CodeAnswer": structure.describe_code(query, decoder),
        "InfosetAnswer": structure.describe_infoset(query, decoder),
        "PDSetAnswer": structure.list_pdset(pdset, decoder, settings),
        "MatrixAnswer": structure.list_matrix(matrix, decoder, settings),
        "EncodeAnswer": encode(message, decoder, message.load()[1]),
        "DecodeAnswer": decode(word, decoder, word.load()[1], settings),
        "BatchAnswer": json.loads(b"".join(batch.write(decoder))),
        "ChannelAnswer": corrupt(channel, decoder, channel.load()[1]),
        "SimulateAnswer": experiment.answer(),
        "VerifyAnswer": verify_set(VerifyRequest.read(codes.VERIFY_EXAMPLE), 1),
        "DecompositionTable": {**first, "rows": first["rows"][1:3]},
        "CorrectedErrorsTable": {**second, "rows": second["rows"][5:7]},
        "Health": status.describe_health(service, fault=None),
    }
    try:
        CodeQuery(m=8, r1=16).recipe()
    except InputError as error:
        answers["Problem"] = problem(422, str(error))
    return answers
