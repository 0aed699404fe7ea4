//! The present and the local zone, which are inputs to every run.

use vaultql_core::time::{self, Date, DateSyntax, Zone};

use crate::Error;

/// The present and the local zone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clock(pub(crate) time::Clock);

impl Clock {
    /// The system's time, in the zone that `TZ` or else the system names.
    pub fn system() -> Self {
        Self::present(system_zone())
    }

    /// A clock with a wall time such as `2026-06-10T09:30:00` in a zone such as `Europe/Berlin`. What is left out is
    /// the system's.
    pub fn new(now: Option<&str>, zone: Option<&str>) -> Result<Self, Error> {
        let unknown = |name| {
            Error::input(
                "invalid_zone",
                format!("`{name}` is no time zone"),
                Some("write an IANA name such as Europe/Berlin".to_owned()),
            )
        };
        let zone = zone.map_or_else(|| Ok(system_zone()), |name| Zone::named(name).ok_or_else(|| unknown(name)))?;
        let Some(now) = now else { return Ok(Self::present(zone)) };
        let invalid = || {
            Error::input(
                "invalid_time",
                format!("`{now}` is no time"),
                Some("write it as 2026-06-10T09:30:00".to_owned()),
            )
        };
        Ok(Self(time::Clock { now: DateSyntax::Local.parse(now, zone).ok_or_else(invalid)?.with_time() }))
    }

    fn present(zone: Zone) -> Self {
        Self(time::Clock { now: Date::from_millis(chrono::Utc::now().timestamp_millis(), zone).unwrap_or(Date::EPOCH) })
    }
}

fn system_zone() -> Zone {
    let named = |name: String| Zone::named(name.trim_start_matches(':'));
    std::env::var("TZ")
        .ok()
        .and_then(named)
        .or_else(|| iana_time_zone::get_timezone().ok().and_then(named))
        .unwrap_or(Zone::UTC)
}
