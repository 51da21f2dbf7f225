"""Forward chaining on experta, and the record of what fired. It knows no geology."""
