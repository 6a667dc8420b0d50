# Writes strucchange_fluctuation.csv. Run from this folder: Rscript strucchange_fluctuation.R
library(strucchange)
t <- 1:90
x <- sin(t^2)
z <- cos(t^3)
y <- 1 + x - z + sin(7 * t^2 + 1) + 0.5 * (t > 55)
models <- list(nile = Nile ~ 1, waves = y ~ x + z)
types <- c(ols_cusum = "OLS-CUSUM", rec_cusum = "Rec-CUSUM", ols_mosum = "OLS-MOSUM", rec_mosum = "Rec-MOSUM")
rows <- NULL
for (model in names(models)) for (test in names(types)) {
  process <- efp(models[[model]], type = types[[test]], h = 0.15)
  result <- sctest(process)
  rows <- rbind(rows, data.frame(model, test, statistic = result$statistic, p_value = result$p.value,
                                 cv_5 = boundary(process, alpha = 0.05)[1]))
}
write.csv(rows, "strucchange_fluctuation.csv", row.names = FALSE, quote = FALSE)
