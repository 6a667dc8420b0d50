# Writes the files beside it, from invented numbers. Needs zoo, xts and haven.
Sys.setenv(TZ = "Europe/Berlin")
a <- c(1.5, NA, 3.5, 4.25)
days <- seq(as.Date("1999-11-01"), by = "month", length.out = 4)
frame <- data.frame(date = days, a, kind = factor(c(5, 7, 9, 5)), note = letters[1:4])
listed <- data.frame(a)
listed$when <- as.POSIXlt(format(days))
monthly <- function(x) ts(x, start = c(1999, 11), frequency = 12)

saveRDS(frame, "frame.rds")
saveRDS(frame, "text.rds", ascii = TRUE, compress = FALSE, version = 2)
saveRDS(compress = "xz", file = "objects.rds", list(
  mts = monthly(cbind(a, b = 1:4)),
  columns = data.frame(a = monthly(a)),
  names = data.frame(a, row.names = format(days)),
  zoo = zoo::zoo(cbind(a), zoo::as.yearmon(days)),
  xts = xts::xts(cbind(a), days),
  tokyo = data.frame(when = as.POSIXct(format(days), tz = "Asia/Tokyo"), a),
  local = data.frame(when = as.POSIXct(format(days)), a),
  listed = listed,
  weekly = ts(cbind(a, b = 1:4), start = c(1999, 2), frequency = 52)
))
b <- monthly(1:3)
a <- monthly(a)
annual <- ts(c(2.5, 3.5, 1.5), start = 1871)
f <- function() stop("never run")
save(a, b, annual, f, file = "workspace.rda", compress = "bzip2")
saveRDS(1:1e9, "billion.rds")

haven::write_sas(frame[1:2], "frame.sas7bdat")
system("gzip -9nf frame.sas7bdat")
