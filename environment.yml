# conda env create -f environment.yml && conda activate nautika && python -m nautika_lib.launch
# For the tests, add their tools with: python -m pip install -e '.[test]'
name: nautika
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - anywidget>=0.9.18
  - ipywidgets>=8.1
  - jupyterlab>=4.2
  - matplotlib>=3.9
  - nbconvert>=7.16.6
  - nbformat>=5.10
  - numpy>=2.0
  - openpyxl>=3.1
  - pillow>=10.1
  - skyfield>=1.54
  - tqdm>=4.66
  - pip
  - pip:
      - latex2mathml>=3.77
      - pypdf>=6.0
      - typst>=0.13.2
      - skyfield-data>=6.0
      - tzdata>=2024.1
      - -e .
