// Show how far an upload has come. Without JavaScript the form is simply submitted.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.enctype !== "multipart/form-data") return;
  event.preventDefault();
  const bar = document.createElement("progress");
  bar.setAttribute("aria-label", "Upload");
  form.after(bar);
  const button = form.querySelector("button");
  button.disabled = true;

  const request = new XMLHttpRequest();
  request.upload.onprogress = ({ loaded, total }) => Object.assign(bar, { max: total, value: loaded });
  request.onload = () => {
    const next = request.getResponseHeader("X-Location");
    if (next) return location.assign(next);
    // The reply is the form with its errors, or an error page.
    const page = new DOMParser().parseFromString(request.responseText, "text/html");
    document.querySelector("main").replaceWith(page.querySelector("main"));
  };
  request.onerror = () => {
    const notice = Object.assign(document.createElement("p"), { className: "notice error", role: "alert" });
    notice.textContent = "The upload broke off. Check the connection and the size of the files, and try again.";
    bar.replaceWith(notice);
    button.disabled = false;
  };
  request.open("POST", form.action);
  request.setRequestHeader("X-Upload", "1");
  request.send(new FormData(form));
});
