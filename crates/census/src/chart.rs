//! The distribution of ranks as a picture.

use std::cmp::Ordering;

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use rank::RankBounds;

use crate::{Census, Error, Method, Shard};

const SIZE: (u32, u32) = (760, 400);
const INK: RGBColor = RGBColor(0x22, 0x27, 0x2e);
const GRID: RGBColor = RGBColor(0xe3, 0xe6, 0xea);
const BAR: RGBColor = RGBColor(0x00, 0x72, 0xb2);
const BOUND: RGBColor = RGBColor(0xb8, 0x4a, 0x00);
/// Counts that differ by more than this factor are drawn on a logarithmic axis.
const LINEAR_RANGE: u64 = 100;

/// The stretch of ranks that a chart shows.
struct Frame {
    left: f64,
    right: f64,
    margin: f64,
}

impl Frame {
    /// The ranks, and the bounds that are near enough to leave them most of the frame.
    fn new(ranks: impl Iterator<Item = u32> + Clone, bounds: impl Iterator<Item = u32>) -> Self {
        const NEAR: u32 = 6;
        let (lowest, highest) = (ranks.clone().min().unwrap_or(0), ranks.max().unwrap_or(0));
        let reach = ((highest - lowest) * 2 / 3).max(NEAR);
        let near =
            bounds.filter(|bound| (lowest.saturating_sub(reach)..=highest + reach).contains(bound));
        let (left, right) =
            near.fold((lowest, highest), |(left, right), b| (left.min(b), right.max(b)));
        let (left, right) = (f64::from(left), f64::from(right));
        Self { left, right, margin: ((right - left) / 16.0).max(2.0) }
    }
}

impl Census {
    /// The [`rank_chart`] of this census.
    pub fn chart(&self) -> Result<String, Error> {
        let sample =
            if matches!(self.job.method, Method::Sample { .. }) { "a sample of " } else { "" };
        let shard = match self.job.shard {
            Shard::WHOLE => String::new(),
            shard => format!(" (shard {shard})"),
        };
        let caption =
            format!("{}: {sample}{} functions{shard}", self.job.selection, self.functions());
        let variables = self.job.selection.parameters().variables();
        rank_chart(&caption, "functions", variables, &self.ranks().collect::<Vec<_>>())
    }
}

/// An SVG bar chart of ranks with their counts of `unit`. It marks the greatest ranks of the
/// Maiorana-McFarland and the Desarguesian class, at the edge if they are far. It brings its own
/// background, so it reads on any page.
pub fn rank_chart(
    caption: &str,
    unit: &str,
    variables: u32,
    ranks: &[(u32, u64)],
) -> Result<String, Error> {
    let (mut svg, chart) = (String::new(), Chart { caption, unit, variables, ranks });
    let drawn = chart.draw(&SVGBackend::with_string(&mut svg, SIZE).into_drawing_area());
    drawn.map_err(|error| Error::Chart { cause: error.to_string() })?;
    Ok(svg)
}

struct Chart<'a> {
    caption: &'a str,
    unit: &'a str,
    variables: u32,
    ranks: &'a [(u32, u64)],
}

impl Chart<'_> {
    fn ranks(&self) -> impl Iterator<Item = (u32, u64)> + Clone {
        self.ranks.iter().copied()
    }

    fn draw(
        &self,
        area: &DrawingArea<SVGBackend, Shift>,
    ) -> Result<(), DrawingAreaErrorKind<std::io::Error>> {
        let n = self.variables;
        let bounds = [
            ("Maiorana-McFarland", RankBounds::maiorana_mcfarland(n)),
            ("Desarguesian", RankBounds::desarguesian(n)),
        ];
        let bounds: Vec<_> =
            bounds.into_iter().filter_map(|(name, bounds)| Some((name, bounds?.upper))).collect();
        let frame =
            Frame::new(self.ranks().map(|(rank, _)| rank), bounds.iter().map(|&(_, upper)| upper));
        let Frame { left, right, margin } = frame;

        let counts = || self.ranks().map(|(_, count)| count);
        let most = counts().max().unwrap_or(1);
        let logarithmic = most / counts().min().unwrap_or(1).max(1) > LINEAR_RANGE;
        // Height 1 is a count of one, so that the smallest bar shows.
        let height =
            |count: u64| if logarithmic { (count as f64).log10() + 1.0 } else { count as f64 };
        let top = 1.3 * height(most);
        let font = |size| ("sans-serif", size).into_font().color(&INK);

        area.fill(&WHITE)?;
        let mut chart = ChartBuilder::on(area)
            .caption(self.caption, font(20))
            .margin(14)
            .x_label_area_size(44)
            .y_label_area_size(74)
            .build_cartesian_2d(left - margin..right + margin, 0.0..top)?;
        let whole =
            |value: &f64| if value.fract() == 0.0 { format!("{value}") } else { String::new() };
        let power = |value: &f64| {
            if *value >= 1.0 && value.fract() == 0.0 {
                format!("1e{}", value - 1.0)
            } else {
                String::new()
            }
        };
        chart
            .configure_mesh()
            .disable_x_mesh()
            .max_light_lines(0)
            .bold_line_style(GRID)
            .axis_style(INK)
            .label_style(font(15))
            .x_desc("2-rank")
            .y_desc(if logarithmic {
                format!("{} (log scale)", self.unit)
            } else {
                self.unit.to_owned()
            })
            .x_label_formatter(&whole)
            .y_label_formatter(if logarithmic { &power } else { &whole })
            .draw()?;

        for (row, &(name, upper)) in bounds.iter().enumerate() {
            let y = top * (0.97 - 0.06 * row as f64);
            // Just right of the bar that meets the bound: what lies beyond is proven inequivalent.
            let line = f64::from(upper) + 0.9;
            let x = line.clamp(left - margin, right + margin);
            let (side, gap) =
                if 2.0 * x > left + right { (HPos::Right, -6) } else { (HPos::Left, 6) };
            let label = match line.total_cmp(&x) {
                Ordering::Less => format!("← {name} ≤ {upper}"),
                Ordering::Greater => format!("{name} ≤ {upper} →"),
                Ordering::Equal => {
                    chart.draw_series([PathElement::new(
                        [(x, 0.0), (x, y + 0.025 * top)],
                        BOUND.stroke_width(2),
                    )])?;
                    format!("{name} ≤ {upper}")
                }
            };
            let style = font(15).color(&BOUND).pos(Pos::new(side, VPos::Center));
            chart.draw_series([EmptyElement::at((x, y)) + Text::new(label, (gap, 0), style)])?;
        }
        let half_width = ((right - left) / 600.0).max(0.7);
        chart.draw_series(self.ranks().map(|(rank, count)| {
            let x = f64::from(rank);
            Rectangle::new([(x - half_width, 0.0), (x + half_width, height(count))], BAR.filled())
        }))?;
        if right - left <= 24.0 {
            let style = font(15).pos(Pos::new(HPos::Center, VPos::Bottom));
            chart.draw_series(self.ranks().map(|(rank, count)| {
                EmptyElement::at((f64::from(rank), height(count)))
                    + Text::new(count.to_string(), (0, -4), style.clone())
            }))?;
        }
        area.present()
    }
}
