//! The distribution of ranks as a picture.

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

impl Census {
    /// An SVG bar chart of the ranks, with the greatest ranks of the Maiorana-McFarland and the
    /// Desarguesian class marked. It brings its own background, so it reads on any page.
    pub fn chart(&self) -> Result<String, Error> {
        let mut svg = String::new();
        let drawn = self.draw(&SVGBackend::with_string(&mut svg, SIZE).into_drawing_area());
        drawn.map_err(|error| Error::Chart { cause: error.to_string() })?;
        Ok(svg)
    }

    fn draw(
        &self,
        area: &DrawingArea<SVGBackend, Shift>,
    ) -> Result<(), DrawingAreaErrorKind<std::io::Error>> {
        let n = self.job.selection.parameters().variables();
        let bounds = [
            ("Maiorana-McFarland", RankBounds::maiorana_mcfarland(n)),
            ("Desarguesian", RankBounds::desarguesian(n)),
        ];
        let bounds: Vec<_> =
            bounds.into_iter().filter_map(|(name, bounds)| Some((name, bounds?.upper))).collect();
        let marks =
            || self.ranks().map(|(rank, _)| rank).chain(bounds.iter().map(|&(_, upper)| upper));
        let (left, right) =
            (f64::from(marks().min().unwrap_or(0)), f64::from(marks().max().unwrap_or(0)));
        let margin = ((right - left) / 16.0).max(2.0);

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
            .caption(self.caption(), font(20))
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
            .y_desc(if logarithmic { "functions (log scale)" } else { "functions" })
            .x_label_formatter(&whole)
            .y_label_formatter(if logarithmic { &power } else { &whole })
            .draw()?;

        for (row, &(name, upper)) in bounds.iter().enumerate() {
            let (x, y) = (f64::from(upper), top * (0.97 - 0.06 * row as f64));
            let (side, gap) =
                if 2.0 * x > left + right { (HPos::Right, -6) } else { (HPos::Left, 6) };
            let style = font(15).color(&BOUND).pos(Pos::new(side, VPos::Center));
            // Just right of the bar that meets the bound: what lies beyond is proven inequivalent.
            let x = x + 0.9;
            chart.draw_series([PathElement::new([(x, 0.0), (x, top)], BOUND.stroke_width(2))])?;
            chart
                .draw_series([EmptyElement::at((x, y))
                    + Text::new(format!("{name} ≤ {upper}"), (gap, 0), style)])?;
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

    fn caption(&self) -> String {
        let sample =
            if matches!(self.job.method, Method::Sample { .. }) { "a sample of " } else { "" };
        let shard = if self.job.shard == Shard::WHOLE {
            String::new()
        } else {
            format!(" (shard {})", self.job.shard)
        };
        format!("{}: {sample}{} functions{shard}", self.job.selection, self.functions())
    }
}
