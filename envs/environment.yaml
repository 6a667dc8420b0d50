# With Quarto as the renderer. From the checkout: conda env create -f envs/environment.yaml
name: breakstudy
channels: [conda-forge]
dependencies:
  - python=3.11
  - quarto>=1.7
  - pip
  - pip:
      - -r requirements.txt
      - -e ..
