//! Distributions of the 2-rank, one above another.

use std::collections::BTreeMap;

use anyhow::Result;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

const WIDTH: u32 = 860;
const PANEL_HEIGHT: u32 = 140;
const INK: RGBColor = RGBColor(0x22, 0x27, 0x2e);
const BAR: RGBColor = RGBColor(0x00, 0x72, 0xb2);
/// A bar this high, in percent, is a pixel.
const LEAST_HEIGHT: f64 = 1.5;

/// How many things have each rank.
pub(super) struct Distribution {
    pub(super) name: &'static str,
    pub(super) counts: BTreeMap<u32, u128>,
}

impl Distribution {
    pub(super) fn total(&self) -> u128 {
        self.counts.values().sum()
    }

    /// Of the things with some ranks.
    pub(super) fn percent(&self, ranks: impl std::ops::RangeBounds<u32>) -> f64 {
        100.0 * self.counts.range(ranks).map(|(_, count)| count).sum::<u128>() as f64
            / self.total() as f64
    }
}

pub(super) fn draw(distributions: &[Distribution]) -> Result<String> {
    let ranks =
        || distributions.iter().flat_map(|panel| panel.counts.keys().copied().map(f64::from));
    let (left, right) = (ranks().fold(f64::MAX, f64::min) - 1.5, ranks().fold(0.0, f64::max) + 1.5);
    let (font, mut svg) = (|size| ("sans-serif", size).into_font().color(&INK), String::new());
    let area =
        SVGBackend::with_string(&mut svg, (WIDTH, PANEL_HEIGHT * distributions.len() as u32))
            .into_drawing_area();
    area.fill(&WHITE)?;
    for (panel, distribution) in
        area.split_evenly((distributions.len(), 1)).into_iter().zip(distributions)
    {
        let mut chart = ChartBuilder::on(&panel)
            .margin(8)
            .x_label_area_size(22)
            .build_cartesian_2d(left..right, 0.0..100.0)?;
        let label = |rank: &f64| format!("{rank}");
        chart
            .configure_mesh()
            .disable_mesh()
            .axis_style(INK)
            .label_style(font(15))
            .x_labels(24)
            .x_label_formatter(&label)
            .draw()?;
        panel.draw_text(
            &format!("{}: the share of each 2-rank", distribution.name),
            &font(18),
            (12, 12),
        )?;
        for &rank in distribution.counts.keys() {
            let (x, percent) = (f64::from(rank), distribution.percent(rank..=rank));
            let height = percent.max(LEAST_HEIGHT);
            let text = if percent < 0.1 { "<0.1%".to_owned() } else { format!("{percent:.1}%") };
            chart
                .draw_series([Rectangle::new([(x - 0.7, 0.0), (x + 0.7, height)], BAR.filled())])?;
            let style = font(13).pos(Pos::new(HPos::Center, VPos::Bottom));
            chart.draw_series([EmptyElement::at((x, height)) + Text::new(text, (0, -3), style)])?;
        }
    }
    area.present()?;
    drop(area);
    Ok(svg)
}
