# Rscript urca_denmark.R > urca_denmark.csv, with urca 1.3-3 and its Danish money-demand data.
# urca always has a constant, so it has no model for `deterministic: none`.
library(urca)
data(denmark)
x <- as.matrix(denmark[, c("LRM", "LRY", "IBO", "IDE")])
time <- seq_len(nrow(x))
cases <- c(restricted_constant = "const", constant = "none", restricted_trend = "trend", trend = "none")

cat("deterministic,exogenous,quantity,values\n")
for (case in names(cases)) for (exogenous in c("", "seasonal", "seasonal + dummy(1983Q1)")) {
  dummies <- cbind(
    trend = if (case == "trend") time,
    impulse = if (grepl("dummy", exogenous)) as.numeric(time == 37)
  )
  johansen <- function(type) {
    ca.jo(x, type, cases[[case]], K = 2, spec = "transitory", season = if (nzchar(exogenous)) 4, dumvar = dummies)
  }
  fit <- cajorls(johansen("trace"), r = 1)
  slopes <- coef(fit$rlm)
  found <- list(trace = rev(johansen("trace")@teststat), eigen = rev(johansen("eigen")@teststat), beta = fit$beta)
  for (term in intersect(c("ect1", "constant", "trend", "impulse", "sd2", "sd3"), rownames(slopes))) {
    found[[term]] <- slopes[term, ]
  }
  for (quantity in names(found)) {
    cat(case, exogenous, quantity, paste(signif(found[[quantity]], 10), collapse = " "), sep = ",")
    cat("\n")
  }
}
