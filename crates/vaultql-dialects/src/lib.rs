//! The lowerers, emitters and function tables of vaultql's dialects.
