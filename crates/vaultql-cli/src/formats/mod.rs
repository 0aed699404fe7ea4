//! The ways to write a result, one to a file, and the parts of a result that they all show.

pub mod comparison;
pub mod csv;
pub mod geojson;
mod grid;
pub mod html;
pub mod json;
mod links;
pub mod markdown;
mod shape;
pub mod table;

pub use links::Links;
