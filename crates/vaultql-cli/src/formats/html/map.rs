//! Places as points on a grid of degrees. Tiles would need the network, so each point leads to OpenStreetMap.

use std::io;

use vaultql::Table;

use super::values::{Escaped, Writer};
use crate::formats::shape::{self, Place};

const WIDTH: f64 = 1000.0;
const HEIGHT: f64 = 440.0;
/// The share of the picture that the places span.
const FILLED: f64 = 0.75;
/// The fewest degrees of latitude shown, so that one place has surroundings.
const NARROWEST: f64 = 0.02;
/// With more places than this, names would cover one another, and show only under the pointer.
const MOST_LABELS: usize = 30;

/// An equirectangular projection that is true to scale at its centre.
struct Projection {
    latitude: f64,
    longitude: f64,
    /// Pixels to a degree of longitude.
    across: f64,
    /// Pixels to a degree of latitude.
    down: f64,
}

impl Projection {
    fn around(places: &[Place]) -> Self {
        let extent = |of: fn(&Place) -> f64| {
            let (low, high) =
                places.iter().map(of).fold((f64::MAX, f64::MIN), |(low, high), at| (low.min(at), high.max(at)));
            (low.midpoint(high), (high - low).max(NARROWEST))
        };
        let ((latitude, tall), (longitude, wide)) = (extent(|place| place.latitude), extent(|place| place.longitude));
        let squeeze = latitude.to_radians().cos().max(0.2);
        let down = FILLED * f64::min(HEIGHT / tall, WIDTH / (wide * squeeze));
        Self { latitude, longitude, across: down * squeeze, down }
    }

    fn x(&self, longitude: f64) -> f64 {
        WIDTH / 2.0 + (longitude - self.longitude) * self.across
    }

    fn y(&self, latitude: f64) -> f64 {
        HEIGHT / 2.0 - (latitude - self.latitude) * self.down
    }
}

/// Round degrees, about a hundred pixels apart, with their labels.
fn lines(centre: f64, pixels: f64, scale: f64, limit: f64, sides: [char; 2]) -> impl Iterator<Item = (f64, String)> {
    let steps = [0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 30.0];
    let step = steps.into_iter().find(|step| step * scale >= 90.0).unwrap_or(60.0);
    let reach = (pixels / 2.0 - 20.0) / scale;
    let (first, last) = ((centre - reach).max(-limit) / step, (centre + reach).min(limit) / step);
    (first.ceil() as i32..=last.floor() as i32).map(move |index| {
        let degrees = (f64::from(index) * step * 1000.0).round() / 1000.0;
        (degrees, format!("{}°{}", degrees.abs(), sides[usize::from(degrees < 0.0)]))
    })
}

impl Writer<'_> {
    /// Writes the picture, if any row has a place.
    pub fn map(&mut self, table: &Table) -> io::Result<()> {
        let places: Vec<Place> = shape::places(table).collect();
        if places.is_empty() {
            return Ok(());
        }
        let projection = Projection::around(&places);
        writeln!(self.out, "<svg class=\"panel map\" viewBox=\"0 0 {WIDTH} {HEIGHT}\" aria-label=\"Map\">")?;
        for (degrees, label) in lines(projection.longitude, WIDTH, projection.across, 180.0, ['E', 'W']) {
            let x = projection.x(degrees);
            writeln!(
                self.out,
                "<path d=\"M{x:.1} 0V{HEIGHT}\"/><text x=\"{x:.1}\" y=\"{HEIGHT}\" dx=\"5\" dy=\"-7\">{label}</text>"
            )?;
        }
        for (degrees, label) in lines(projection.latitude, HEIGHT, projection.down, 90.0, ['N', 'S']) {
            let y = projection.y(degrees);
            writeln!(self.out, "<path d=\"M0 {y:.1}H{WIDTH}\"/><text x=\"7\" y=\"{y:.1}\" dy=\"-5\">{label}</text>")?;
        }
        for Place { title, latitude, longitude, .. } in &places {
            let (x, y, title) = (projection.x(*longitude), projection.y(*latitude), Escaped(title));
            write!(
                self.out,
                "<a href=\"https://www.openstreetmap.org/?mlat={latitude}&amp;mlon={longitude}\">\
                 <title>{title} ({latitude}, {longitude})</title><circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"7\"/>"
            )?;
            if places.len() <= MOST_LABELS {
                let (anchor, dx) = if x > WIDTH * FILLED { ("end", -12) } else { ("start", 12) };
                write!(
                    self.out,
                    "<text x=\"{x:.1}\" y=\"{y:.1}\" dx=\"{dx}\" dy=\"5\" text-anchor=\"{anchor}\">{title}</text>"
                )?;
            }
            self.markup("</a>\n")?;
        }
        self.markup("</svg>\n")
    }
}
