<h1>Orders</h1>
