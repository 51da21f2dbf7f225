name: Density alone
