from django import forms


class UploadForm(forms.Form):
    # An empty file is taken in, so that it fails visibly like any other that cannot be read.
    file = forms.FileField(label="Cycler file", allow_empty_file=True)
