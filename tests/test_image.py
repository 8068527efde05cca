"""Replays the Dockerfile in a clean directory. It does not run an engine or the base image."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import yaml

from tests.support.servers import ROOT, clean_environment, free_port, serve


def instructions():
    lines = (ROOT / "Dockerfile").read_text().replace("\\\n", " ").splitlines()
    return [line.split(maxsplit=1) for line in lines if line and not line.startswith("#")]


def replay_build(build, prefix):
    admitted = [line[1:] for line in (ROOT / ".dockerignore").read_text().split() if line[0] == "!"]
    for verb, rest in instructions():
        if verb == "COPY" and not rest.startswith("--from"):
            *sources, target = rest.split()
            (build / target).mkdir(parents=True, exist_ok=True)
            for source in sources:
                assert source in admitted
                if (ROOT / source).is_dir():
                    shutil.copytree(ROOT / source, build / target, dirs_exist_ok=True)
                else:
                    shutil.copy(ROOT / source, build / target)
        elif verb == "RUN":
            step = rest.replace("/opt/permdec", str(prefix)).replace(
                "python ", f"{sys.executable} "
            )
            subprocess.run(step, shell=True, cwd=build, env=clean_environment(), check=True)


def test_the_images_steps_give_a_working_command_and_service(tmp_path, redis_server):
    replay_build(tmp_path / "build", tmp_path / "opt")
    shutil.rmtree(tmp_path / "build")
    port, steps = free_port(), dict(instructions())

    def localised(command):
        program, *rest = command
        moved = (word.replace("8000", str(port)).replace("0.0.0.0", "127.0.0.1") for word in rest)
        return [str(Path(tmp_path, "opt", "bin", program)), *moved]

    def run(command):
        return subprocess.run(localised(command), cwd=tmp_path, capture_output=True, text=True)

    assert "bb28" in run(["permdec", "decode", "3368"]).stdout
    health_check = json.loads(steps["HEALTHCHECK"].partition("CMD")[2])
    assert run(health_check).returncode != 0
    compose = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
    assert "ports" not in compose["redis"]
    for command in (json.loads(steps["CMD"]), compose["permdec"]["command"]):
        options = {"port": port, "cwd": tmp_path, "REDIS_URL": redis_server.url}
        with serve(command=localised(command), **options) as server:
            assert run(health_check).returncode == 0
            assert server.post("/decode", content="3368").json()["codeword"] == "bb28"
            assert server.get("/health").json()["cache"]["backend"] == "redis"
            for path in ("/", "/web/decode/view.js", "/docs", "/openapi.json"):
                assert server.get(path).status_code == 200
