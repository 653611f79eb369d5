"""The course's figures, kept here so that the lessons show only the ideas."""

import matplotlib.pyplot as plt
import numpy as np

COLOURS = ["#0072b2", "#d55e00", "#009e73", "#666666"]  # told apart with any kind of colour vision


def _axes(xlabel, ylabel, height=2.9):
    _, ax = plt.subplots(figsize=(7.4, height), dpi=85, layout="constrained")
    ax.set(xlabel=xlabel, ylabel=ylabel)
    ax.set_prop_cycle(color=COLOURS)
    ax.spines[["top", "right"]].set_visible(False)
    return ax


def _legend(ax):
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)


def curves(x, lines, xlabel, ylabel, marks=None, level=None, log_x=False):
    "Named lines over a common axis, with named points and a dotted level."
    ax = _axes(xlabel, ylabel)
    for name, y in lines.items():
        ax.plot(x, y, label=name)
    for (name, point), shape in zip((marks or {}).items(), "osD^", strict=False):
        ax.plot(*point, shape, label=name, color="black", fillstyle="none", markersize=8)
    if level is not None:
        ax.axhline(level, color="grey", linestyle=":")
    if log_x:
        ax.set_xscale("log")
        ax.set_xticks(x, [str(value) for value in x])
        ax.minorticks_off()
    _legend(ax)


def histograms(samples, xlabel):
    "Named samples on common bins, each with its mean in the legend."
    ax = _axes(xlabel, "simulations")
    bins = np.linspace(*np.quantile(np.concatenate(list(samples.values())), [0.002, 0.998]), 50)
    for name, values in samples.items():
        ax.hist(values, bins, alpha=0.55, label=f"{name}: mean {np.mean(values):+.3f}")
    ax.axvline(0, color="black", linewidth=0.8)
    _legend(ax)


def surface(values, xlabel, ylabel):
    "A square table of values over [0, 1] x [0, 1], with the first row at the bottom."
    _, ax = plt.subplots(figsize=(4.6, 3.8), dpi=85, layout="constrained")
    ax.imshow(values, origin="lower", cmap="Blues", vmax=1.6 * values.max())
    for (row, column), value in np.ndenumerate(values):
        ax.text(column, row, f"{abs(value):.2f}", ha="center", va="center")
    ticks = range(len(values)), [f"{value:g}" for value in np.linspace(0, 1, len(values))]
    ax.set(xlabel=xlabel, ylabel=ylabel, title="gain of regional weights")
    ax.set_xticks(*ticks)
    ax.set_yticks(*ticks)


def gains_by_row(gains, bound):
    "Each row's gain, with their mean and its lower bound."
    ax = _axes("gate row, sorted by gain", "gain over the floor")
    ax.bar(range(len(gains)), np.sort(gains), color="silver")
    ax.axhline(gains.mean(), color=COLOURS[0], label="mean")
    ax.axhline(bound, color=COLOURS[1], linestyle="--", label="lower bound")
    ax.axhline(0, color="black", linewidth=0.8)
    _legend(ax)


def clouds(points, xlabel, ylabel):
    "Named sets of points, each a pair of arrays."
    ax = _axes(xlabel, ylabel)
    for name, (x, y) in points.items():
        ax.plot(x, y, ".", markersize=5, label=name)
    _legend(ax)


def over_time(values, lines, ylabel, band=None):
    "One value a day as grey points, under named lines and a shaded band."
    ax = _axes("day", ylabel)
    ax.plot(values, ".", color="darkgrey", markersize=3)
    for name, line in lines.items():
        ax.plot(line, label=name, linewidth=1.2)
    if band is not None:
        ax.fill_between(range(len(values)), *band, alpha=0.2, color=COLOURS[0], label="90% interval", linewidth=0)
    _legend(ax)


def ranks(x, y, xlabel, ylabel):
    "Two series of ranks with the same labels, against the line on which they would agree."
    ax = _axes(xlabel, ylabel, height=3.8)
    ax.axline((1, 1), slope=1, color="silver")
    ax.plot(x, y, "o")
    ax.set(xlim=(0.3, len(x) + 1.7), xticks=range(1, len(x) + 1), yticks=range(1, len(x) + 1))
    for name in x.index:
        ax.annotate(name, (x[name], y[name]), (6, -3), textcoords="offset points", fontsize=9)


def dots(table, xlabel):
    "A row of dots for each row of the table, on a logarithmic axis through 1."
    ax = _axes(xlabel, None)
    for (name, column), shape in zip(table.items(), "osD", strict=False):
        ax.plot(column, table.index, shape, label=name, fillstyle="none", markeredgewidth=1.6)
    ax.axvline(1, color="black", linewidth=0.8)
    ax.set_xscale("log")
    ax.set_xticks(ticks := [0.4, 0.5, 0.7, 1, 1.4], [str(tick) for tick in ticks])
    ax.minorticks_off()
    _legend(ax)


def forecasts_in_flight(origins, horizons, today):
    "A row for each origin and a square for each time that it forecasts, filled if that outcome is in by `today`."
    ax = _axes("time: the day that a forecast is for", "origin: the day it was made")
    origin, horizon = (values.ravel() for values in np.meshgrid(origins, horizons))
    time = origin + horizon
    kinds = {
        "outcome known: may be learned": (time <= today, COLOURS[0], "full"),
        "made earlier, outcome still to come": ((time > today) & (origin < today), COLOURS[1], "none"),
        "to be predicted now": (origin == today, COLOURS[2], "none"),
    }
    for (name, (chosen, colour, fill)), shape in zip(kinds.items(), "sso", strict=True):
        ax.plot(time[chosen], origin[chosen], shape, color=colour, fillstyle=fill, markersize=11, mew=2, label=name)
    ax.axvline(today + 0.5, color="black", linewidth=0.8)
    ax.set(xticks=np.unique(time), yticks=list(origins), ylim=(max(origins) + 0.6, min(origins) - 0.6))
    _legend(ax)


def layers(x, parts, xlabel, ylabel):
    "Named parts of a whole, one on top of the other."
    ax = _axes(xlabel, ylabel)
    ax.stackplot(x, *parts.values(), labels=list(parts), alpha=0.7)
    _legend(ax)


def ranges(forecasts, quantiles, xlabel):
    "Named forecasts, each as its central 90% and 50% and a dot at its median."
    ax = _axes(xlabel, None, height=1 + 0.35 * len(forecasts))
    for row, values in enumerate(forecasts.values()):
        ends = np.interp([0.05, 0.95, 0.25, 0.75, 0.5], quantiles, values)
        ax.plot(ends[:2], [row] * 2, color=COLOURS[0], linewidth=1.5, label="90%" * (row == 0))
        ax.plot(ends[2:4], [row] * 2, color=COLOURS[0], linewidth=6, label="50%" * (row == 0))
        ax.plot(ends[4], row, "o", color="black", markerfacecolor="white", label="median" * (row == 0))
    ax.set_yticks(range(len(forecasts)), list(forecasts))
    ax.set(ylim=(len(forecasts) - 0.5, -0.5))
    _legend(ax)
