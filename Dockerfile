FROM python:3.11-slim AS build
ENV PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1
WORKDIR /build
COPY requirements/service.txt requirements/
RUN python -m venv /opt/permdec \
    && /opt/permdec/bin/pip install --require-hashes -r requirements/service.txt
COPY pyproject.toml README.md LICENSE ./
COPY app app
COPY permdec permdec
COPY docs/course/handout.md docs/course/notebook.ipynb docs/course/
RUN /opt/permdec/bin/pip install --no-deps .

FROM python:3.11-slim
COPY --from=build /opt/permdec /opt/permdec
ENV PATH=/opt/permdec/bin:$PATH
USER 10001:10001
EXPOSE 8000
HEALTHCHECK --interval=10s --timeout=5s --start-period=20s \
    CMD ["python", "-c", "import httpx; httpx.get('http://127.0.0.1:8000/health', trust_env=False).raise_for_status()"]
CMD ["permdec", "serve", "--host", "0.0.0.0", "--port", "8000"]
