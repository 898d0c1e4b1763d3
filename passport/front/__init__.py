"""The pages that gather the other apps' work, and the demo."""
