# conda env create -f environment.yml && conda activate nautika && python -m nautika_lib.launch
name: nautika
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - ipywidgets>=8.1
  - jupyterlab>=4.2
  - matplotlib>=3.9
  - nbconvert>=7.16
  - nbformat>=5.10
  - numpy>=2.0
  - openpyxl>=3.1
  - pillow>=10.1
  - skyfield>=1.49
  - tqdm>=4.66
  - ephem>=4.1
  - geographiclib>=2.0
  - gsw>=3.6
  - hypothesis>=6.100
  - nbval>=0.11
  - pytest>=8.0
  - pytest-xdist>=3.5
  - pip
  - pip:
      - latex2mathml>=3.77
      - playwright>=1.45
      - psychrolib>=2.5
      - pypdf>=5.0
      - typst>=0.13.2
      - skyfield-data>=6.0
      - tzdata>=2024.1
      - -e .
