// The handout's commands, with the address at which this reader reached the service.

const here = new URL(".", location.href).href.slice(0, -1);

for (const code of document.querySelectorAll("code")) {
  code.textContent = code.textContent.replace(/(http:\/\/)?localhost:8000/g, () => here);
}

for (const link of document.querySelectorAll("main a")) link.dataset.address = link.href;

document.querySelector("#print").addEventListener("click", () => print());
