"""What templates may call: `ficha` everywhere, and the parts that sending and findings add to others' pages."""
