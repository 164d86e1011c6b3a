channels:
  - conda-forge
dependencies:
  - python=3.13
  - fastapi=0.135
  - pydantic=2
  - sqlalchemy=2
  - greenlet
  - asyncpg
  - pyjwt
  - uvicorn
  - uvloop
  - httptools
